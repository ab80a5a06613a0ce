"""`python -m matchoid`."""

from matchoid.cli import main

if __name__ == "__main__":
    main()
