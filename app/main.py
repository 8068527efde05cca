"""The application, for `uvicorn permdec.main:app`."""

import gc
import sys

from .api.application import create_app
from .settings import read_settings

# While a heavy thread runs Python, the event loop waits this long for each turn. At the default
# of 5 ms, one large batch slows every other request.
sys.setswitchinterval(0.0002)

app = create_app(read_settings())

# A batch makes many short-lived objects and no cycles. Left as it is, the collector spends as long
# on them as the batch itself takes, and pauses every request each time it walks the imports.
gc.freeze()
gc.set_threshold(50_000)
