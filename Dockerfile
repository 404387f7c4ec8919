ARG NODE_VERSION=22

FROM node:${NODE_VERSION}-bookworm-slim AS build
WORKDIR /app
COPY . .
# The first install builds. The second leaves only what runs, at the lockfile's versions.
RUN npm ci --no-audit \
  && npm ci --no-audit --omit=dev --ignore-scripts \
  && rm -rf .next/cache

FROM node:${NODE_VERSION}-bookworm-slim
WORKDIR /app
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/package.json /app/next.config.js ./
COPY --from=build /app/bin bin
COPY --from=build /app/dist dist
COPY --from=build /app/prisma/migrations prisma/migrations
COPY --from=build --chown=node:node /app/.next .next
RUN ln -s /app/bin/ost-portal.js /usr/local/bin/ost-portal \
  && install -d -o node -g node -m 700 /backups /data
USER node
EXPOSE 3000
ENTRYPOINT ["ost-portal"]
CMD ["serve", "--host", "0.0.0.0", "--data-dir", "/data"]
