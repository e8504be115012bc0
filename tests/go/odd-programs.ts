// Generates small programs whose file names, comments, directives and imports the go command may treat specially.
import fc from 'fast-check';

/** Mostly the first choice, so that many programs have only one odd part. */
const usually = (usual, ...odd) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(usual) }, fc.constantFrom(...odd));

const names = usually(
  'util.go',
  'Util.go',
  'a.go',
  'z_z.go',
  'x_test.go',
  'x_linux.go',
  'x_windows.go',
  'x_arm64.go',
  'x_linux_test.go',
  'linux.go',
  '_x.go',
  '.x.go',
  '-x.go',
  '@x.go',
  '+x.go',
  'x y.go',
  'x.y.go',
  'é.go',
  'MAIN.go',
);

const headers = usually(
  '',
  '// +build ignore\n\n',
  '//  +build ignore\n\n',
  '//+build windows\n\n',
  '// +build ignore\n',
  '//go:build ignore\n\n',
  '//go:build go1.21\n\n',
  '//go:build go1.999\n\n',
  '//go:build (\n\n',
  '// go:build ignore\n\n',
  '/* //go:build ignore */\n\n',
  '//go:build cgo\n\n',
  '//go:build gc\n//go:build gc\n\n',
  '//go:debug panicnil=1\n',
  '//go:debug nonsense=1\n',
  '//go:binary-only-package\n\n',
  '//line other.go:10\n',
  '\uFEFF',
);

const clauses = usually(
  'package main',
  'package other',
  'package documentation',
  'package main // import "acme.test/x"',
  'package _',
  'packag main',
);

/** An import, and a declaration that uses it. */
const uses = fc.oneof(
  fc.constant(['', '']),
  fc.constantFrom(
    [
      'import "debug/buildinfo"\nimport "os"',
      'func init() { e, _ := os.Executable(); i, _ := buildinfo.ReadFile(e); println(i.String()) }',
    ],
    ['import "runtime/debug"', 'func init() { i, ok := debug.ReadBuildInfo(); println(ok, i.String()) }'],
    ['import "runtime"', 'func init() { _, f, l, _ := runtime.Caller(0); println(f, l, runtime.Version()) }'],
    ['import _ "embed"', '//go:embed main.go\nvar source string\nfunc init() { println(len(source)) }'],
    ['import _ "unsafe"', '//go:linkname gone runtime.gone\nfunc gone()\nfunc init() { gone() }'],
    ['import `fmt`', 'func init() { fmt.Printf("%d\\n", "text") }'],
    ['import "\\x66mt"', 'func init() { fmt.Println("escaped") }'],
    ['import "sync"', 'func copies(m sync.Mutex) {}'],
    ['import "os"', ''],
    ['import _ "internal/abi"', ''],
    ['import _ "vendor/golang.org/x/net/idna"', ''],
    ['import _ "syscall/js"', ''],
    ['import _ "builtin"', ''],
    ['import _ "container"', ''],
    ['import _ "no/such"', ''],
    ['import _ "./here"', ''],
    ['import _ "example"', ''],
    ['import _ "example/p0"', ''],
    ['', 'func init() { defer func() { println(recover() != nil) }(); panic(nil) }'],
    ['', 'func init() { var p *int; *p = 1 }'],
    ['', 'func bodiless()'],
    ['', 'func main() {}'],
    ['', 'var a, b, c [1 << 30]byte\nfunc init() { println(len(a[:]), &b != &c, a[len(b)-1]) }'],
    ['', 'var x int = "/tmp/a"'],
    ['', 'var _ error = 1'],
    ['', '//go:build linux\nvar late int'],
    [
      '',
      '//go:nosplit\nfunc deep() { deep() }\nfunc init() { if false == (cap(make(chan int)) == 0) { deep() } }',
    ],
    ['', 'func broken( {'],
    ['', 'var _, _, _, _, _, _, _, _, _, _, _ = a,\nb,\nc,\nd,\ne,\nf,\ng,\nh,\ni,\nj,\nk'],
  ),
);

const mains = usually(
  'package main\n\nfunc main() { println("main") }\n',
  'package main\n',
  'package other\n',
);

const programs = fc
  .tuple(names, headers, clauses, uses, mains, fc.boolean())
  .map(([name, header, clause, [imports, code], main, toRun]) => ({
    toRun,
    files: [
      { name: 'main.go', text: main },
      { name, text: `${header}${clause}\n\n${imports}\n\n${code}\n\nfunc init() { println("second") }\n` },
    ],
  }));

/** Every sample has these, which chance seldom gives: directives that only the go command refuses, and vet on an odd name. */
const RARE = [
  ['main.go', '//go:binary-only-package\n\npackage main\n\nfunc main() {}\n'],
  ['main.go', '//go:debug nonsense=1\npackage main\n\nfunc main()\n'],
  ['x y.go', 'package main\n\nfunc main() {\n\tn := 1\n\tn = n\n}\n'],
].map(([name, text]) => ({ toRun: true, files: [{ name, text }] }));

export const oddPrograms = (count) => [...RARE, ...fc.sample(programs, { seed: 2026, numRuns: count })];
