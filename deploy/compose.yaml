# Two web processes, two workers, PostgreSQL and a TLS proxy on one machine. See docs/deployment.md.
name: ost-portal

x-portal: &portal # One build for all: a page from one build cannot send its form to another.
  image: ost-portal:local
  pull_policy: never
  init: true
  restart: unless-stopped
  stop_grace_period: 40s
  environment:
    DATABASE_URL: postgresql://ost_portal:${DATABASE_PASSWORD:?set it in deploy/.env}@database/ost_portal
    SMTP_URL: ${SMTP_URL:-}
    MAIL_FROM: ${MAIL_FROM:-}
    METRICS_TOKEN: ${METRICS_TOKEN:-}
  depends_on:
    database:
      condition: service_healthy

x-web: &web
  <<: *portal
  command: [serve, --no-worker, --host, 0.0.0.0, --trust-proxy, --url, 'https://${DOMAIN:?set it in deploy/.env}']
  networks: [front, back]
  healthcheck:
    test: [CMD, node, -e, "fetch('http://127.0.0.1:3000/api/ready').then(({ ok }) => process.exit(ok ? 0 : 1))"]
    interval: 10s
    start_period: 2m

x-worker: &worker
  <<: *portal
  command: [worker]
  networks: [back]
  volumes: ['backups:/backups']

services:
  proxy:
    image: caddy:2
    restart: unless-stopped
    environment:
      DOMAIN: ${DOMAIN}
    ports: ['80:80', '443:443']
    networks: [front]
    volumes: ['./Caddyfile:/etc/caddy/Caddyfile:ro', 'certificates:/data']
  web-1:
    <<: *web
    build: ..
  web-2: *web
  worker-1: *worker
  worker-2: *worker
  database:
    image: postgres:18
    restart: unless-stopped
    command: [postgres, -c, max_connections=200, -c, shared_buffers=1GB, -c, max_wal_size=4GB]
    shm_size: 512mb
    environment:
      POSTGRES_USER: ost_portal
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C --locale-provider=builtin --builtin-locale=C.UTF-8
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, ost_portal]
      interval: 5s
      start_period: 1m
    networks: [back]
    volumes: ['database:/var/lib/postgresql']

networks:
  front:
  back:

volumes:
  backups:
  certificates:
  database:
