import { stepLines } from '../replay/report.ts';
import { escapeMarkup as escaped, type TestResult } from './results.ts';

/** A step that failed is a failure. What kept the flow from running is an error. */
const isFailure = ({ error }: TestResult) => error?.code === 'FLOW_FAILED';
const seconds = (ms: number) => (ms / 1000).toFixed(3);

function testCase(result: TestResult): string {
  const { flow, ms, error, steps, images = {} } = result;
  const tag = isFailure(result) ? 'failure' : 'error';
  const output = [...stepLines(steps), ...Object.values(images).map((path) => `[[ATTACHMENT|${path}]]`)];
  return [
    `    <testcase name="${escaped(flow)}" classname="flows" time="${seconds(ms)}">`,
    error &&
      `      <${tag} type="${error.code}" message="${escaped(error.message.split('\n')[0] ?? '')}">${escaped(error.message)}</${tag}>`,
    output.length && `      <system-out>${escaped(output.join('\n'))}</system-out>`,
    '    </testcase>',
  ]
    .filter(Boolean)
    .join('\n');
}

export function junitXml(results: TestResult[], startedAt: number, ms: number): string {
  const failures = results.filter(isFailure).length;
  const errors = results.filter(({ error }) => error).length - failures;
  const counts = `tests="${results.length}" failures="${failures}" errors="${errors}" time="${seconds(ms)}"`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="tabwire" ${counts}>
  <testsuite name="flows" ${counts} skipped="0" timestamp="${new Date(startedAt).toISOString().slice(0, 19)}">
${results.map(testCase).join('\n')}
  </testsuite>
</testsuites>
`;
}
