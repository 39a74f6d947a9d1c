// A request to the page's own origin, made from the page as its own scripts would make it.

export interface PageRequest {
  url: string;
  method: string;
  headers: Record<string, string>;
  body?: string;
  cache: RequestCache;
  timeoutMs: number;
  maxBytes: number;
}

export type PageResponse =
  | { url: string; status: number; headers: Record<string, string>; base64: string }
  /** `blocked` means that the page's own policy kept it from being sent. */
  | { failure: 'blocked' | 'failed' | 'timeout' | 'size' };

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

export default async function send({ url, timeoutMs, maxBytes, ...init }: PageRequest): Promise<PageResponse> {
  let isBlocked = false;
  const onViolation = ({ blockedURI, disposition, isTrusted }: SecurityPolicyViolationEvent) => {
    isBlocked ||= isTrusted && disposition === 'enforce' && blockedURI === url;
  };
  document.addEventListener('securitypolicyviolation', onViolation);
  const signal = AbortSignal.timeout(timeoutMs);
  try {
    // In this mode a redirect to another site fails before anything is sent there.
    const response = await fetch(url, { ...init, mode: 'same-origin', signal });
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
    return { failure: signal.aborted ? 'timeout' : isBlocked ? 'blocked' : 'failed' };
  } finally {
    document.removeEventListener('securitypolicyviolation', onViolation);
  }
}
