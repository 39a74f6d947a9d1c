import type { SessionView } from '@tabwire/shared/link/panel';

export function folderName(path: string): string {
  return path.split(/[\\/]/).findLast(Boolean) ?? path;
}

export function capitalised(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function hostOf(url: string): string {
  return (URL.canParse(url) && new URL(url).host) || url;
}

export function timeOf(at: number): string {
  return new Date(at).toLocaleTimeString([], { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' });
}

/** A session by its client and project, which people know, with its name only where that tells two apart. */
export function sessionLabel(name: string, sessions: SessionView[]): string {
  const plain = ({ client, project }: SessionView) => `${client ?? 'Agent'} in ${folderName(project)}`;
  const session = sessions.find((candidate) => candidate.name === name);
  if (!session) return name;
  const twins = sessions.filter((other) => plain(other) === plain(session));
  return twins.length > 1 ? `${plain(session)} (${name})` : plain(session);
}
