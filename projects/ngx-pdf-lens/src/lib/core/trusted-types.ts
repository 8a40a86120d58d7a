interface Policy {
  createScriptURL(url: string): string;
  createHTML(xml: string): string;
}

interface TrustedTypes {
  createPolicy(name: string, rules: Policy): Policy;
}

let policy: Policy | undefined;

/** The policy is private to this file, which uses it for two things only. */
function ownPolicy(): Policy | undefined {
  const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
  try {
    policy ??= trustedTypes?.createPolicy('ngx-pdf-lens', { createScriptURL: String, createHTML: String });
  } catch {
    // The page forbids the name. It may still allow plain strings, or have a default policy.
  }
  return policy;
}

/** The address of one of our own workers, as Trusted Types want it. */
export const trustedWorkerUrl = (url: string) => ownPolicy()?.createScriptURL(url) ?? url;

/** The result has no window, so nothing in it runs or loads. */
export const parseXml = (xml: string) =>
  new DOMParser().parseFromString(ownPolicy()?.createHTML(xml) ?? xml, 'application/xml');
