package dev.stablematching.bench;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import dev.stablematching.internal.AtomicFile;
import java.awt.Color;
import java.awt.Font;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The paper's four figures, as SVG. Each has a panel for every group of free men that occurs. */
final class Figures {
  private static final int PANEL_WIDTH = 400;
  private static final int PANEL_HEIGHT = 380;
  private static final int HEADING = 50;
  private static final int POINTS = 100;

  // Okabe and Ito's colours, which readers with any colour vision can tell apart.
  private static final List<Color> COLOURS =
      List.of(new Color(0x555555), new Color(0x0072B2), new Color(0xD55E00), new Color(0x009E73));
  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.SQUARE, SeriesMarkers.CIRCLE, SeriesMarkers.DIAMOND, SeriesMarkers.CROSS);

  private final List<Timing> timings;
  private final List<String> contenders;
  private final int size;
  private final String caption;

  /** Adds one contender's timings to a panel. */
  private interface Plot {
    XYSeries add(XYChart chart, int contender, List<Timing> timings);
  }

  Figures(List<Timing> timings, List<String> contenders, int size, String caption) {
    this.timings = timings;
    this.contenders = contenders;
    this.size = size;
    this.caption = caption;
  }

  void write(Path folder) throws IOException {
    List<FreeMen> all = List.of(FreeMen.values());
    List<FreeMen> inSearch = List.of(FreeMen.NONE, FreeMen.FEW, FreeMen.MORE);
    write(
        folder.resolve("free-men.svg"),
        "Time by number of free men",
        panels(all, "percentile", this::spread));
    write(
        folder.resolve("first-100.svg"),
        "The first 100 propagations",
        panels(all, "propagation", this::first));
    write(
        folder.resolve("modified-variables.svg"),
        "Time by modified variables",
        panels(inSearch, "modified variables", against(Workload::modified)));
    write(
        folder.resolve("domain-size.svg"),
        "Time by total domain size",
        panels(
            inSearch, "total domain size (thousands)", against(work -> work.domainSize() / 1e3)));
  }

  private XYSeries spread(XYChart chart, int contender, List<Timing> group) {
    double[] sorted = group.stream().mapToDouble(Timing::milliseconds).sorted().toArray();
    double[] percentiles = IntStream.rangeClosed(0, 20).mapToDouble(step -> 5 * step).toArray();
    double[] times =
        IntStream.rangeClosed(0, 20)
            .mapToDouble(step -> sorted[(sorted.length - 1) * step / 20])
            .toArray();
    return chart
        .addSeries(contenders.get(contender), percentiles, times)
        .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Line);
  }

  private XYSeries first(XYChart chart, int contender, List<Timing> group) {
    double[] times = group.stream().limit(POINTS).mapToDouble(Timing::milliseconds).toArray();
    double[] numbers = IntStream.rangeClosed(1, times.length).asDoubleStream().toArray();
    // XChart crowds its labels when the points are evenly spaced.
    chart.getStyler().setXAxisLabelRotation(90);
    return chart.addSeries(contenders.get(contender), numbers, times);
  }

  /** As in the paper, the points shown are picked to cover the axis evenly. */
  private Plot against(ToDoubleFunction<Workload> measure) {
    ToDoubleFunction<Timing> place = timing -> measure.applyAsDouble(timing.workload());
    return (chart, contender, group) -> {
      List<Timing> sorted = group.stream().sorted(Comparator.comparingDouble(place)).toList();
      double step = place.applyAsDouble(sorted.get(sorted.size() - 1)) / POINTS;
      List<Timing> shown = new ArrayList<>();
      double next = 0;
      for (Timing timing : sorted) {
        if (place.applyAsDouble(timing) >= next) {
          shown.add(timing);
          next = place.applyAsDouble(timing) + step;
        }
      }
      return chart.addSeries(
          contenders.get(contender),
          shown.stream().mapToDouble(place).toArray(),
          shown.stream().mapToDouble(Timing::milliseconds).toArray());
    };
  }

  private List<XYChart> panels(List<FreeMen> groups, String axis, Plot plot) {
    List<XYChart> panels = new ArrayList<>();
    for (FreeMen group : groups) {
      XYChart chart = panel("free men: " + group.label, axis);
      for (int contender = 0; contender < contenders.size(); contender++) {
        List<Timing> own = group.of(timings, contenders.get(contender), size);
        if (!own.isEmpty()) {
          XYSeries series = plot.add(chart, contender, own);
          series.setMarker(MARKERS.get(contender));
          series.setMarkerColor(COLOURS.get(contender));
          series.setLineColor(COLOURS.get(contender));
        }
      }
      if (!chart.getSeriesMap().isEmpty()) {
        spanDecades(chart);
        panels.add(chart);
      }
    }
    return panels;
  }

  private static XYChart panel(String title, String axis) {
    XYChart chart = new XYChart(PANEL_WIDTH, PANEL_HEIGHT);
    chart.setTitle(title);
    chart.setXAxisTitle(axis);
    chart.setYAxisTitle("milliseconds");
    chart.getStyler().setDefaultSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
    chart
        .getStyler()
        .setYAxisLogarithmic(true)
        .setYAxisDecimalPattern("0.####")
        .setXAxisDecimalPattern("0.#");
    chart.getStyler().setMarkerSize(6).setChartBackgroundColor(Color.WHITE);
    chart
        .getStyler()
        .setLegendPosition(Styler.LegendPosition.OutsideS)
        .setLegendLayout(Styler.LegendLayout.Horizontal);
    chart.getStyler().setLegendBorderColor(Color.WHITE);
    return chart;
  }

  /** A hundredth of a pixel is enough, and halves the file. */
  private static String shorten(String svg) {
    return svg.replaceAll("(\\.[0-9]{2})[0-9]+(?![0-9E])", "$1");
  }

  /** A logarithmic axis is labelled at powers of ten only, so it must reach one at either end. */
  private static void spanDecades(XYChart chart) {
    DoubleSummaryStatistics times =
        chart.getSeriesMap().values().stream()
            .flatMapToDouble(series -> Arrays.stream(series.getYData()))
            .summaryStatistics();
    chart.getStyler().setYAxisMin(Math.pow(10, Math.floor(Math.log10(times.getMin()))));
    chart.getStyler().setYAxisMax(Math.pow(10, Math.ceil(Math.log10(times.getMax()))));
  }

  private void write(Path file, String title, List<XYChart> panels) throws IOException {
    int width = PANEL_WIDTH * Math.max(2, panels.size());
    VectorGraphics2D graphics = new VectorGraphics2D();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, HEADING + PANEL_HEIGHT);
    graphics.setColor(Color.BLACK);
    graphics.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 16));
    graphics.drawString(title, 10, 20);
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
    graphics.drawString(caption, 10, 40);
    graphics.translate(0, HEADING);
    for (XYChart panel : panels) {
      panel.paint(graphics, PANEL_WIDTH, PANEL_HEIGHT);
      graphics.translate(PANEL_WIDTH, 0);
    }
    ByteArrayOutputStream svg = new ByteArrayOutputStream();
    new SVGProcessor()
        .getDocument(graphics.getCommands(), new PageSize(width, HEADING + PANEL_HEIGHT))
        .writeTo(svg);
    AtomicFile.write(file, writer -> writer.write(shorten(svg.toString(StandardCharsets.UTF_8))));
  }
}
