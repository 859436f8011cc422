(() => {
  "use strict";

  // Okabe and Ito's colours, which colour-blind readers can tell apart, and a shape to go with each.
  const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#8f8f8f"];
  const SHAPES = ["circle", "rect", "triangle", "diamond"];
  const UNITS = [[1e9, "s"], [1e6, "ms"], [1e3, "µs"], [1, "ns"]];

  const charts = [...document.querySelectorAll(".chart")].map((element) => ({
    series: JSON.parse(element.dataset.series),
    view: echarts.init(element, null, { renderer: "svg" }),
  }));
  const solvers = [...new Set(charts.flatMap((chart) => chart.series.map((line) => line.name)))];

  function time(nanos) {
    const [size, unit] = UNITS.find(([least]) => nanos >= least) ?? UNITS.at(-1);
    return `${nanos / size} ${unit}`;
  }

  function count(value) {
    return value.toLocaleString("en-US");
  }

  // Built as a node, so that a solver's name is never read as markup.
  function tip({ seriesName, value: [horizon, , shown, interval] }) {
    const node = document.createElement("div");
    node.innerText = `${seriesName}, ${count(horizon)} periods\n${shown}\n95% interval: ${interval}`;
    return node;
  }

  function draw({ series, view }) {
    const style = getComputedStyle(document.documentElement);
    const [text, rule] = ["--quiet", "--rule"].map((name) => style.getPropertyValue(name).trim());
    const axis = (name, formatter) => ({
      type: "log",
      name,
      nameTextStyle: { color: text },
      axisLabel: { color: text, formatter, hideOverlap: true },
      axisLine: { lineStyle: { color: rule } },
      splitLine: { lineStyle: { color: rule } },
    });
    view.setOption({
      animation: false,
      grid: { left: 64, right: 36, top: 60, bottom: 48 },
      legend: { type: "scroll", textStyle: { color: text } },
      tooltip: { confine: true, formatter: tip },
      xAxis: { ...axis("Horizon, in periods", count), nameLocation: "middle", nameGap: 28 },
      yAxis: axis("Time a solve", time),
      series: series.map(({ name, points }) => ({
        type: "line",
        name,
        data: points,
        color: COLOURS[solvers.indexOf(name) % COLOURS.length],
        symbol: SHAPES[solvers.indexOf(name) % SHAPES.length],
        symbolSize: 9,
      })),
    });
  }

  charts.forEach(draw);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => charts.forEach(draw));
  addEventListener("resize", () => charts.forEach((chart) => chart.view.resize()));
})();
