package rendez.cli.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.solver.link.LinkWords;
import rendez.solver.model.Batching;
import rendez.solver.model.CallSite;
import rendez.solver.model.Link;
import rendez.solver.model.LinkFigures;
import rendez.solver.model.LinkLoad;

/** The links of a report, and what its calls pay on them. */
final class LinkJson {
  private final JsonGenerator json;
  private final JsonReport report;
  private final List<LinkLoad> links;
  private final Map<CallSite, LinkFigures.Toll> tolls;

  LinkJson(JsonGenerator json, JsonReport report, List<LinkLoad> links) {
    this.json = json;
    this.report = report;
    this.links = links;
    tolls = LinkLoad.tolls(links);
  }

  void links() throws IOException {
    report.array("links", links, this::link);
  }

  void toll(CallSite site) throws IOException {
    report.object("link", tolls.get(site), this::toll);
  }

  private void toll(LinkFigures.Toll toll) throws IOException {
    report.figure("request", toll.request());
    report.figure("reply", toll.reply());
  }

  private void link(LinkLoad load) throws IOException {
    Link link = load.link();
    Batching batching = link.batching();
    LinkFigures.Crossings crossings = load.crossings();
    json.writeStringField("name", link.name());
    json.writeFieldName("between");
    json.writeArray(new String[] {link.one(), link.other()}, 0, 2);
    json.writeStringField("protocol", batching == null ? "fixed" : LinkWords.protocol(batching));
    setting(batching);
    json.writeStringField("state", JsonReport.lowerCase(load.state()));
    report.figure("traffic", crossings == null ? null : crossings.traffic());
    report.figure("otherTraffic", link.otherTraffic());
    report.figure("maxTraffic", load.maxTraffic());
    crossings(crossings);
    report.object(
        "better",
        load.better(),
        better -> {
          setting(better.setting());
          crossings(better.crossings());
        });
  }

  private void setting(@Nullable Batching batching) throws IOException {
    report.figure("period", batching == null ? null : batching.period());
    json.writeObjectField("batch", batching == null ? null : batching.batch());
  }

  private void crossings(LinkFigures.@Nullable Crossings crossings) throws IOException {
    report.figure("delay", crossings == null ? null : crossings.delay());
    report.figure("loss", crossings == null ? null : crossings.loss());
  }
}
