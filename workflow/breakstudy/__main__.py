"""`python -m breakstudy`."""

from breakstudy.cli.main import main

main()
