import type { Project } from '../project/project'
import type { Runway } from '../results/runway'
import { markup } from './markup'
import { note, own } from './parts'
import { runway } from './sections/runway'
import { styleSheet } from './style'

/** The runway as a report of its own, which needs no simulation. */
export const renderRunway = (project: Project, result: Runway, version: string): string =>
  markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Runway: ${project.name}</title>
${styleSheet(project.report.paper)}
</head>
<body><main>
<h1>Runway: ${own(project.name)}</h1>
${note(`As of ${project.startDate}. Estimated by Spindle ${version}.`)}
${runway({ project, runway: result })}
</main></body>
</html>
`.source
