"""The command line."""

import gc

# Starting makes many objects that all stay. Sweeping them every 700 would only cost time.
SWEEP_EVERY = 200_000
gc.set_threshold(SWEEP_EVERY)
