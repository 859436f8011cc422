// Draws one item's plan at a time, so that the page is as quick with many items as with one.

const section = document.getElementById("plan");
const plans = JSON.parse(section?.dataset.plans ?? "[]");
const choice = document.getElementById("item");

// A long horizon opens on its first periods, and its bars become lines, which are one path each.
const PERIODS_AT_FIRST = 168;

function design(theme, width) {
  const { periods, demand, lots, stock, releases, shortage, roundUpStock } = plans[choice.selectedIndex];
  const long = periods.length > PERIODS_AT_FIRST;
  const steps = { type: "line", step: "middle", showSymbol: false };
  const flow = long ? { ...steps, areaStyle: { opacity: 0.5 }, lineStyle: { width: 1 } } : { type: "bar", barGap: 0 };
  const below = { ...steps, xAxisIndex: 1, yAxisIndex: 1, symbol: "none" };
  const series = [
    { ...flow, name: "Demand", data: demand, color: theme.quiet },
    { ...flow, name: "Lots", data: lots, color: theme.series[0] },
    { ...flow, name: "Releases", data: releases, color: theme.series[3] },
    { ...below, name: "Shortage", data: shortage, color: theme.series[1] },
    { ...below, name: "Stock", data: stock, color: theme.series[2], areaStyle: { opacity: 0.2 } },
    { ...below, name: "Stock with round-up", data: roundUpStock, color: look("round-up", theme).color, lineStyle: { type: "dashed", width: 1.5 } },
  ].filter(({ data }) => data.length > 0);
  const shared = frame(series.map(({ name }) => name), theme, width);
  const { top } = shared.grid;
  const panel = (offset) => ({ left: 64, right: 24, top: top + offset, height: 150 });
  const across = (name, gridIndex) => ({ ...axis({ name, labels: periods }, theme, true), gridIndex });
  const up = (name, gridIndex) => ({ ...axis({ name, unit: "count" }, theme, false), gridIndex, splitNumber: 3 });
  const describe = (points) => [points[0].axisValue, ...points.map(({ seriesName, value }) => `${seriesName}: ${value.toLocaleString("en-US", { maximumFractionDigits: 18 })}`)];
  return {
    ...shared,
    height: top + (long ? 460 : 415),
    grid: [panel(0), panel(210)],
    axisPointer: { link: [{ xAxisIndex: "all" }] },
    tooltip: { trigger: "axis", confine: true, formatter: (points) => tip(describe(points).join("\n")) },
    xAxis: [across("", 0), across("Period", 1)],
    yAxis: [up("Units in the period", 0), up("Units in stock at its end", 1)],
    dataZoom: long ? [{ type: "slider", xAxisIndex: [0, 1], endValue: PERIODS_AT_FIRST - 1, left: 64, right: 24, bottom: 8, showDetail: false }] : undefined,
    series,
  };
}

if (section) {
  choice.append(...plans.map(({ item }) => new Option(item)));
  const redraw = mount(section.querySelector(".chart"), design);
  const describe = () => (document.getElementById("summary").textContent = plans[choice.selectedIndex].summary);
  describe();
  choice.addEventListener("change", () => {
    describe();
    redraw();
  });

  // The table lists the items in the same order, so each name there can choose its plan.
  document.querySelectorAll("#items tbody td:first-child").forEach((cell, index) => {
    if (index < plans.length) {
      const link = Object.assign(document.createElement("a"), { href: "#plan", textContent: cell.textContent });
      link.addEventListener("click", () => {
        choice.selectedIndex = index;
        choice.dispatchEvent(new Event("change"));
      });
      cell.replaceChildren(link);
    }
  });
}
