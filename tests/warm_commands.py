"""Runs commands in a process that stays, so that a test pays for its load and not for importing and parsing again.

It is a process of its own, as a user's command is, so that a test's open connections lock it out as they would.
"""

import io
import json
import os
import subprocess
import sys
import weakref

_idle = []


class _Server:
    def __init__(self):
        self.process = subprocess.Popen(
            [sys.executable, __file__], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
        )
        weakref.finalize(self, self.process.communicate)


def run(arguments, cwd, typed):
    """Return what `subprocess.run` would."""
    try:
        server = _idle.pop()
    except IndexError:
        server = _Server()
    request = {"arguments": arguments, "cwd": str(cwd or os.curdir), "typed": typed, "environment": dict(os.environ)}
    print(json.dumps(request | {"cwd": os.path.realpath(request["cwd"])}), file=server.process.stdin, flush=True)
    answer = json.loads(server.process.stdout.readline())
    _idle.append(server)
    return subprocess.CompletedProcess(arguments, *answer)


def _answer(arguments, cwd, typed, environment):
    from popledger.__main__ import run as run_command

    os.environ.clear()
    os.environ.update(environment)
    os.chdir(cwd)
    sys.argv[1:], sys.stdin = arguments, io.TextIOWrapper(io.BytesIO(typed.encode()), "utf-8")
    sys.stdout, sys.stderr = io.StringIO(), io.StringIO()
    try:
        status = run_command()
    except SystemExit as leaving:
        status = leaving.code
    return status, *(stream.getvalue().replace("\r\n", "\n") for stream in (sys.stdout, sys.stderr))


if __name__ == "__main__":
    sys.path.pop(0)
    requests, answers = sys.stdin, os.fdopen(os.dup(1), "w", buffering=1)
    os.dup2(2, 1)
    for line in requests:
        print(json.dumps(_answer(**json.loads(line))), file=answers)
