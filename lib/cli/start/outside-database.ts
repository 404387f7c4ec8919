/** The address in `DATABASE_URL`, if that is set. */
export function outsideDatabaseUrl(): string | null {
  const url = process.env.DATABASE_URL;
  if (!url) return null;
  if (!/^postgres(ql)?:\/\//.test(url)) {
    throw new Error('DATABASE_URL must have the form postgresql://user:password@host:5432/database.');
  }
  return url;
}
