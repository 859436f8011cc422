@import gg.jte.Content
@import io.minlot.reports.internal.formats.HtmlReport
@param String title
@param String script
@param Content content
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
  <link rel="icon" href="data:,">
  <title>${title}</title>
  <style>$unsafe{HtmlReport.styles()}</style>
</head>
<body>
<main>
${content}
</main>
<script>$unsafe{HtmlReport.scripts(script)}</script>
</body>
</html>
