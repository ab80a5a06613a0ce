"""`python -m tests.zoo NAME` puts one of the zoo behind the protocol."""

import sys

from matchoid.conformance.client import serve
from tests.zoo import RIGHT, WRONG

if __name__ == "__main__":
    chosen = next(kind for kind in RIGHT + WRONG if kind.__name__ == sys.argv[1])
    serve(chosen.answer, chosen.__name__, [chosen.task])
