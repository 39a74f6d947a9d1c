// A request to the page's own origin, made from the page as its own scripts would make it.

export interface PageRequest {
  url: string;
  method: string;
  headers: Record<string, string>;
  body?: string;
  cache: RequestCache;
  maxBytes: number;
}

export type PageResponse =
  | { url: string; status: number; headers: Record<string, string>; base64: string }
  /** One that was `blocked` has had no effect. */
  | { failure: 'blocked' | 'failed' | 'size' };

async function bodyOf({ body }: Response, maxBytes: number): Promise<Blob | undefined> {
  const reader = body?.getReader();
  const chunks: BlobPart[] = [];
  for (let bytes = 0; bytes <= maxBytes; ) {
    const chunk = (await reader?.read())?.value;
    if (!chunk) return new Blob(chunks);
    bytes += chunk.length;
    chunks.push(chunk);
  }
  await reader?.cancel();
  return undefined;
}

const running = new Map<string, AbortController>();

async function send(id: string, { url, maxBytes, ...init }: PageRequest): Promise<PageResponse> {
  let isBlocked = false;
  const onViolation = ({ blockedURI, disposition, isTrusted }: SecurityPolicyViolationEvent) => {
    isBlocked ||= isTrusted && disposition === 'enforce' && blockedURI === url;
  };
  document.addEventListener('securitypolicyviolation', onViolation);
  const controller = new AbortController();
  running.set(id, controller);
  try {
    // In this mode a redirect to another site fails before anything is sent there.
    const response = await fetch(url, { ...init, mode: 'same-origin', signal: controller.signal });
    const blob = await bodyOf(response, maxBytes);
    if (!blob) return { failure: 'size' };
    const reader = new FileReader();
    await new Promise((resolve) => {
      reader.onloadend = resolve;
      reader.readAsDataURL(blob);
    });
    const base64 = String(reader.result).replace(/^[^,]*,?/, '');
    return { url: response.url, status: response.status, headers: Object.fromEntries(response.headers), base64 };
  } catch {
    // A script is told no cause. A violation is announced a moment later.
    await new Promise((resolve) => setTimeout(resolve));
    return { failure: isBlocked ? 'blocked' : 'failed' };
  } finally {
    running.delete(id);
    document.removeEventListener('securitypolicyviolation', onViolation);
  }
}

export default { send, abort: (id: string) => running.get(id)?.abort() };
