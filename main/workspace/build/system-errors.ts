const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it is too large for the disk',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'its name is too long',
  EEXIST: 'a file stands where a folder is needed',
  ERR_INVALID_ARG_VALUE: 'its name is not allowed',
};

/** Windows refuses to rename an open file with the same codes that it uses for a lack of permission. */
export function mayBeHeldOpen(error: unknown): boolean {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (code === 'EBUSY') return true;
  return process.platform === 'win32' && syscall === 'rename' && (code === 'EPERM' || code === 'EACCES');
}

/** Why a file operation failed, in words that can follow a colon. */
export function reasonFor(error: unknown): string {
  if (mayBeHeldOpen(error)) return 'another program may have it open';
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}
