// CAPTCHA widgets, known by their frames' addresses. The frames need not be readable, and cost nothing when absent.
const WIDGETS = [
  /\/recaptcha\/(api2|enterprise)\/(anchor|bframe)\b/,
  /\/hcaptcha[\w-]*\.html/,
  /\/cdn-cgi\/challenge-platform\//,
  /\.(arkoselabs|funcaptcha)\.com\//,
  /\.captcha-delivery\.com\//,
  /\.frcapi\.com\/api\/v2\/captcha\/widget/,
];
/** These show a badge at most, and ask nothing of a person until they open another frame. */
const PASSIVE = /size=invisible|checkbox-invisible|\/invisible\//;

export function isChallenge(frameUrl: string): boolean {
  return WIDGETS.some((widget) => widget.test(frameUrl.replace(/[?#].*/, ''))) && !PASSIVE.test(frameUrl);
}
