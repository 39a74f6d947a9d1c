// What the relay shows the user, and what the user can tell the relay. None of it is reachable through an operation.

export type Approval = 'session' | 'always' | 'deny';

export interface ApprovalQuestion {
  session: string;
  kind: 'site' | 'write' | 'sensitive';
  subject: string;
  detail: string;
}

export interface AgentQuestion {
  session: string;
  kind: 'ask' | 'pick';
  message: string;
  choices?: string[];
  /** The browser's id of the tab in question. */
  tab?: string;
}

/** Something that waits for the user. */
export type UserRequest = (ApprovalQuestion | AgentQuestion) & { id: string };

export function isApproval(request: UserRequest): request is ApprovalQuestion & { id: string } {
  return request.kind !== 'ask' && request.kind !== 'pick';
}
