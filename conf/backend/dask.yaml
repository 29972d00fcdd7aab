name: dask
address: null  # A scheduler's address. By default a local cluster starts on loopback.
timeout: 60  # Seconds to wait for the scheduler, and that the cluster may be without a worker.
