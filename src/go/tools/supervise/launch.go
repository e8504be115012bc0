package main

import (
	"bytes"
	"context"
	"encoding/json"
	"os"
	"os/exec"
	"strings"
	"sync"
)

// A request starts a command, or removes a folder. One that does neither stops the command with the same ID.
type request struct {
	ID         int
	Command    string
	Args, Env  []string
	Dir        string
	Input      string
	StopsOnEOF bool
	Remove     string
}

type answer struct {
	ID     int    `json:"id"`
	Status int    `json:"status"`
	Stdout string `json:"stdout"`
	Stderr string `json:"stderr"`
	// Error says why the command could not be started.
	Error string `json:"error,omitempty"`
}

// launch runs the commands that arrive on stdin side by side, and prints one
// line of JSON as each ends. When stdin closes, it stops them all and returns.
func launch() {
	all, stopAll := context.WithCancel(context.Background())
	var running sync.WaitGroup
	var stops sync.Map
	var printing sync.Mutex
	requests, answers := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for {
		var next request
		if requests.Decode(&next) != nil {
			break
		}
		if next.Remove != "" {
			running.Go(func() { os.RemoveAll(next.Remove) })
			continue
		}
		if next.Command == "" {
			if stop, ok := stops.Load(next.ID); ok {
				stop.(context.CancelFunc)()
			}
			continue
		}
		ctx, stop := context.WithCancel(all)
		stops.Store(next.ID, stop)
		running.Go(func() {
			defer stop()
			defer stops.Delete(next.ID)
			ended := next.run(ctx)
			printing.Lock()
			defer printing.Unlock()
			answers.Encode(ended)
		})
	}
	stopAll()
	running.Wait()
}

func (r request) run(ctx context.Context) answer {
	var stdout, stderr bytes.Buffer
	cmd := exec.CommandContext(ctx, r.Command, r.Args...)
	cmd.Dir, cmd.Env, cmd.Stdout, cmd.Stderr = r.Dir, r.Env, &stdout, &stderr
	isolate(cmd)
	if r.Input != "" {
		cmd.Stdin = strings.NewReader(r.Input)
	}
	if r.StopsOnEOF {
		stdin, err := cmd.StdinPipe()
		if err != nil {
			return answer{ID: r.ID, Error: err.Error()}
		}
		cmd.Cancel = stdin.Close
	}
	if err := cmd.Run(); cmd.ProcessState == nil {
		return answer{ID: r.ID, Error: err.Error()}
	}
	return answer{ID: r.ID, Status: cmd.ProcessState.ExitCode(), Stdout: stdout.String(), Stderr: stderr.String()}
}
