services:
  apikee:
    build: .
    # Reaps the database's processes, which outlive their parent after a crash.
    init: true
    restart: unless-stopped
    # Longer than the drain, so that the database is stopped and not killed.
    stop_grace_period: 60s
    # PostgreSQL's parallel queries need more than Docker's 64 MB.
    shm_size: 256mb
    ports:
      - 127.0.0.1:3000:3000
    environment:
      APIKEE_PUBLIC_URL: ${APIKEE_PUBLIC_URL:-http://localhost:3000}
    volumes:
      - data:/data

volumes:
  data:
