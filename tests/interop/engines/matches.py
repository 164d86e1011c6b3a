"""Each line of the file is a pattern and a text, in base64. Prints 1 or 0 for each."""
import base64
import re
import sys

with open(sys.argv[1]) as lines:
    for line in lines:
        pattern, text = (base64.b64decode(word).decode() for word in line.split())
        print(1 if re.search(pattern, text) else 0, end="")
