"""PCRE2 for RealMatcher, through its C library. Requests and offsets are as in python.py."""
import json
import sys
from ctypes import CDLL, POINTER, byref, c_char_p, c_int, c_size_t, c_uint32, c_void_p, create_string_buffer

UTF, ANCHORED, END_ANCHORED, NOT_EMPTY_AT_START = 0x80000, 0x80000000, 0x20000000, 0x8
OPTIONS = {"i": 0x8, "m": 0x400, "s": 0x20, "x": 0x80, "U": 0x40000, "u": 0x20000}
NO_UTF_CHECK = 0x40000000  # The check would hide from a nested lookbehind what comes before the start.
NO_MATCH, UNSET, VERSION = -1, c_size_t(-1).value, 11

try:
    library = CDLL("libpcre2-8.so.0")
except OSError:
    sys.exit(127)


def function(name, result, *arguments):
    found = getattr(library, f"pcre2_{name}_8")
    found.restype, found.argtypes = result, arguments
    return found


compile_code = function("compile", c_void_p, c_char_p, c_size_t, c_uint32, c_void_p, c_void_p, c_void_p)
new_data = function("match_data_create_from_pattern", c_void_p, c_void_p, c_void_p)
run = function("match", c_int, c_void_p, c_char_p, c_size_t, c_size_t, c_uint32, c_void_p, c_void_p)
offsets = function("get_ovector_pointer", POINTER(c_size_t), c_void_p)
pairs = function("get_ovector_count", c_uint32, c_void_p)


def match(code, data, text, start, options):
    result = run(code, text, len(text), start, options | NO_UTF_CHECK, data, None)
    if result < NO_MATCH:
        raise OverflowError
    return offsets(data)[: 2 * pairs(data)] if result >= 0 else None


def search(code, data, text):
    start, options = 0, 0
    while start <= len(text):
        found = match(code, data, text, start, options)
        if found:
            yield found
            start, options = found[1], NOT_EMPTY_AT_START | ANCHORED if found[0] == found[1] else 0
        elif options and start < len(text):
            start, options = start + len(text[start:].decode()[0].encode()), 0
        else:
            return


def answer(code, data, text):
    def units(offset):
        return len(text[:offset].decode().encode("utf-16-le")) // 2

    def spans(found):
        return " ".join("-" if a == UNSET else f"{units(a)}-{units(b)}" for a, b in zip(found[::2], found[1::2]))

    try:
        whole = match(code, data, text, 0, ANCHORED | END_ANCHORED)
        return (spans(whole) if whole else "") + " / " + "; ".join(map(spans, search(code, data, text)))
    except OverflowError:
        return "crash"


version = create_string_buffer(64)
function("config", c_int, c_uint32, c_void_p)(VERSION, version)
print(version.value.decode().split()[0])
for line in sys.stdin:
    source, flags, *texts = json.loads(line)
    pattern = source.encode()
    options = UTF + sum(OPTIONS[letter] for letter in flags)
    compiled = compile_code(pattern, len(pattern), options, byref(c_int()), byref(c_size_t()), None)
    if compiled:
        block = new_data(compiled, None)
        print("|".join(["valid"] + [answer(compiled, block, text.encode()) for text in texts]))
    else:
        print("syntax")
