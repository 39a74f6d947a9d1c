import type { UserRequest } from '@tabwire/shared/link/panel';

/** The sensitive subjects, by the names that the relay gives them. */
export const SENSITIVE: Record<string, string> = {
  cookies: 'cookies',
  storage: 'stored site data',
  clipboard: 'the clipboard',
  performance: 'heap snapshots',
  cdp_endpoint: 'raw debugging',
  cdp: 'raw debugging commands',
  'secret-scripts': 'pages that hold a secret',
  '*': 'all sensitive data',
};

export function sensitiveWords(subject: string): string {
  return SENSITIVE[subject] ?? subject;
}

/** The heading of a request, on its card and in its notification. */
export function headingOf(request: UserRequest): string {
  switch (request.kind) {
    case 'site':
      return `Allow ${request.subject}?`;
    case 'write':
      return 'Allow this action?';
    case 'sensitive':
      return `Allow access to ${sensitiveWords(request.subject)}?`;
    case 'ask':
      return 'Your agent needs you';
    case 'pick':
      return 'Your agent asks you to point';
  }
}
