"""Small edits to a text, of the kinds that trouble a parser."""

WORDS = ["", "weight", "NaN", "1e99999", "9" * 4400, "false", "null", "\\ud800", '"id": 1, ', "[" * 2000]
PIECES = [b"\xff", *map(str.encode, [*'\n\r\t ,;|"#%{}[]:\\/-.e019²\0\x1b', *WORDS])]


def random_edits(random):
    count = random.randint(1, 2)
    return [(random.randrange(9999), random.choice([0, 1, 1, 5]), random.choice(PIECES)) for _ in range(count)]


def damaged(text, edits):
    data = bytearray(text.encode())
    for position, length, piece in edits:
        start = position % (len(data) + 1)
        data[start : start + length] = piece
    return bytes(data)
