@import io.minlot.reports.internal.charts.Chart
@param Chart chart
<figure>
  <div class="chart" role="img" aria-label="${chart.title()}" data-chart="${chart.json()}"></div>
  <button type="button" class="save" data-svg>Save as SVG</button>
</figure>
