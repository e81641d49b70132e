"""Python's re for RealMatcher. A request is a JSON line: pattern, flags, texts. Offsets count UTF-16 units."""
import json
import re
import sys
import warnings

warnings.simplefilter("ignore")


def spans(match):
    def units(offset):
        return len(match.string[:offset].encode("utf-16-le", "surrogatepass")) // 2

    return " ".join("-" if start < 0 else f"{units(start)}-{units(end)}" for start, end in match.regs)


def answer(pattern, text):
    try:
        whole = pattern.fullmatch(text)
        return (spans(whole) if whole else "") + " / " + "; ".join(map(spans, pattern.finditer(text)))
    except SystemError:
        return "crash"


print("%d.%d" % sys.version_info[:2])
for line in sys.stdin:
    source, flags, *texts = json.loads(line)
    try:
        compiled = re.compile(source, sum(getattr(re, letter.upper()) for letter in flags))
    except (re.error, OverflowError, ValueError):
        print("syntax")
    else:
        print("|".join(["valid"] + [answer(compiled, text) for text in texts]))
