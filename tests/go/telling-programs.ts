// Programs that are made to tell whether they share an executable. None prints an import path as it is, since that alone
// would give the difference away. Each comes with whether it may share one all the same.
const program = (imports, declarations, body) =>
  `package main\n\n${imports.map((name) => `import ${name.includes('"') ? name : `"${name}"`}\n`).join('')}\n${declarations}\n\nfunc main() {\n${body}\n}\n`;
const lengthOf = (imports, declarations, value) =>
  program(['fmt', ...imports], declarations, `fmt.Println(len(fmt.Sprint(${value})))`);

const ITEM = 'type Item struct{ name string }\n\nfunc (Item) Name() string { return "" }';

export const SHARING = [
  lengthOf([], ITEM, 'fmt.Sprintf("%T %#v", Item{}, &Item{})'),
  lengthOf(['reflect'], ITEM, 'reflect.TypeFor[Item]().PkgPath()'),
  lengthOf(['reflect'], ITEM, 'reflect.TypeFor[Item]().Field(0)'),
  lengthOf(['reflect'], '', 'reflect.TypeOf(struct{ hidden int }{}).Field(0).PkgPath'),
  lengthOf(
    ['reflect'],
    '',
    'reflect.StructOf([]reflect.StructField{{Name: "n", PkgPath: "main", Type: reflect.TypeOf(0)}}) == reflect.TypeOf(struct{ n int }{})',
  ),
  lengthOf(['os'], '', 'len(os.Environ()), os.Getenv("POINTEE_PROGRAM")'),
  lengthOf([], 'var constant = [...]int{1, 2}', 'constant'),
  lengthOf([], 'type Box[T any] struct{ V T }', 'fmt.Sprintf("%T", Box[int]{})'),
  program([], 'type T struct{}\ntype I interface{ m() }', 'var v any = T{}\n_ = v.(I)'),
  program([], 'type T int', 'var v any = T(1)\n{\ntype T int\n_ = v.(T)\n}'),
  program([], '', '<-make(chan int)'),
  program([], 'var n int', 'if n++; n < 3 {\nmain()\n}\nprintln(n)'),
  program(['os'], '', 'defer println("deferred")\nos.Exit(3)'),
  program([], '', 'var s []int\nfor range 3 {\ns = append(s, 1)\nprintln(cap(s))\n}'),
  // For more than one finding of vet, the go command runs in the folder where the program was compiled.
  program(['fmt'], '', 'fmt.Printf("%d", "a")\nfmt.Printf("%s", 1)'),
];

export const ALONE = [
  program([], 'func init() { println("init") }', ''),
  program(['fmt'], 'var n, _ = fmt.Println("variable")', '_ = n'),
  program(['os'], 'var _ = os.Setenv("A", "b")', ''),
  lengthOf([], `${ITEM}\ntype Box[T any] struct{ V T }`, 'fmt.Sprintf("%T", Box[Item]{})'),
  lengthOf(['sync/atomic'], ITEM, 'fmt.Sprintf("%T", new(atomic.Pointer[Item]))'),
  lengthOf(['reflect', 'runtime'], '', 'runtime.FuncForPC(reflect.ValueOf(main).Pointer()).Name()'),
  lengthOf(['runtime/debug'], '', 'len(debug.Stack()) / 100'),
  lengthOf(
    ['bytes', 'os'],
    'func size() bool {\nown, _ := os.ReadFile(os.Args[0])\nreturn bytes.Count(own, []byte("shared"+"_")) > 1\n}',
    'size()',
  ),
  lengthOf(
    ['image', 'strings'],
    'func decode() error {\n_, _, err := image.Decode(strings.NewReader("\\x89PNG\\r\\n\\x1a\\n"))\nreturn err\n}',
    'decode()',
  ),
  program(['_ "image/png"'], '', ''),
  lengthOf(['crypto'], '', 'crypto.MD5.Available()'),
  program(['_ "crypto/md5"'], '', ''),
  lengthOf(['flag'], '', 'flag.Lookup("test.v") == nil'),
  program(
    ['fmt'],
    ITEM,
    'defer func() { fmt.Println(len(fmt.Sprint(recover()))) }()\nvar item *Item\nfunc(v interface{ Name() string }) { v.Name() }(item)\nname := (*Item).Name\nname(item)',
  ),
  program(
    ['_ "unsafe"'],
    '//go:linkname other main.own\nfunc other()\nfunc own() { println("own") }',
    'other()',
  ),
  // No word gives this one away as reading the clock, so the executable that it is linked into has to be split.
  program(['time'], 'var now = time.Now', 'println(now().IsZero())'),
];
