package rendez.cli.json;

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
  private final JsonFields json;
  private final List<LinkLoad> links;
  private final Map<CallSite, LinkFigures.Toll> tolls;

  LinkJson(JsonFields json, List<LinkLoad> links) {
    this.json = json;
    this.links = links;
    tolls = LinkLoad.tolls(links);
  }

  void links() throws IOException {
    json.array("links", links, this::link);
  }

  void toll(CallSite site) throws IOException {
    json.object("link", tolls.get(site), this::toll);
  }

  private void toll(LinkFigures.Toll toll) throws IOException {
    json.figure("request", toll.request());
    json.figure("reply", toll.reply());
  }

  private void link(LinkLoad load) throws IOException {
    Link link = load.link();
    Batching batching = link.batching();
    LinkFigures.Crossings crossings = load.crossings();
    json.text("name", link.name());
    json.texts("between", List.of(link.one(), link.other()));
    json.text("protocol", batching == null ? "fixed" : LinkWords.protocol(batching));
    setting(batching);
    json.word("state", load.state());
    json.figure("traffic", crossings == null ? null : crossings.traffic());
    json.figure("otherTraffic", link.otherTraffic());
    json.figure("maxTraffic", load.maxTraffic());
    crossings(crossings);
    json.object(
        "better",
        load.better(),
        better -> {
          setting(better.setting());
          crossings(better.crossings());
        });
  }

  private void setting(@Nullable Batching batching) throws IOException {
    json.figure("period", batching == null ? null : batching.period());
    json.count("batch", batching == null ? null : batching.batch());
  }

  private void crossings(LinkFigures.@Nullable Crossings crossings) throws IOException {
    json.figure("delay", crossings == null ? null : crossings.delay());
    json.figure("loss", crossings == null ? null : crossings.loss());
  }
}
