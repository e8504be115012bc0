package main

import (
	"os"
	"os/exec"
	"strconv"
)

// On Windows the limits on time and output hold. Memory is not measured, and a
// child is ended only while its parent lives.

func prepare(*exec.Cmd) {}

func isolate(cmd *exec.Cmd) {
	cmd.Cancel = func() error {
		kill(cmd.Process.Pid)
		return nil
	}
}

func memoryOf(int) int64 { return 0 }

func kill(pid int) { exec.Command("taskkill", "/T", "/F", "/PID", strconv.Itoa(pid)).Run() }

func hasSurvivors(int) bool { return false }

func signalOf(*os.ProcessState) string { return "" }
