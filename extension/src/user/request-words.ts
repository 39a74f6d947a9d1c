import type { UserRequest } from '@tabwire/shared/link/panel';

/** The heading of a request, on its card and in its notification. */
export function headingOf(request: UserRequest): string {
  switch (request.kind) {
    case 'site':
      return `Allow ${request.subject}?`;
    case 'write':
      return 'Allow this action?';
    case 'sensitive':
      return `Allow access to ${request.subject}?`;
    case 'ask':
      return 'Your agent needs you';
    case 'pick':
      return 'Your agent asks you to point';
  }
}
