"""Usage: earley.py GRAMMAR TEXT SECONDS

Prints the CPU seconds in which Lark's Earley parser builds a tree of TEXT, which it must accept.
After SECONDS it gives up, and prints "unfinished".
"""
import signal
import sys
import time

import lark

grammar, text = (open(path, encoding="utf-8").read() for path in sys.argv[1:3])
sys.setrecursionlimit(1000000)
parser = lark.Lark(grammar, parser="earley", lexer="dynamic")
signal.signal(signal.SIGPROF, lambda *_: sys.exit(print("unfinished")))
signal.setitimer(signal.ITIMER_PROF, float(sys.argv[3]))
began = time.process_time()
parser.parse(text)
signal.setitimer(signal.ITIMER_PROF, 0)
print(time.process_time() - began)
