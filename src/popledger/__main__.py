import sys

from popledger.cli import main

sys.exit(main())
