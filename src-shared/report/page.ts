import type { Project } from '../project/project'
import { markup, type Content } from './markup'
import { styleSheet } from './style'

/** One HTML page with no script and nothing to fetch. */
export const htmlPage = (title: string, { report }: Project, version: string, body: Content): string =>
  markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Spindle ${version}">
<title>${title}</title>
${styleSheet(report.paper)}
</head>
<body><main>
${body}</main></body>
</html>
`.source
