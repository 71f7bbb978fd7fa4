package rendez.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Mixin;
import rendez.cli.profile.ProfileFiles;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.SourceTree;
import rendez.extractor.stated.Configuration;

/** What the user gives beside the sources. */
final class InputOptions {
  @Mixin private MainOption main = new MainOption();
  @Mixin private ProfileOptions profiles = new ProfileOptions();
  @Mixin private ConfigOptions config = new ConfigOptions();

  /** For the sources at these real paths. */
  Inputs read(
      List<Path> sources, Map<String, String> defines, CoreOptions cores, InputLimits limits)
      throws CommandException {
    ProfileFiles files = profiles.read(limits);
    return new Inputs(
        main.name(),
        defines,
        files.profiles(),
        files.recordings(),
        config.read(sources, limits).withSharedCores(cores.count()));
  }

  /** The base of a comparison has the same inputs, but for a configuration of its own. */
  Inputs forBase(Inputs head, SourceTree base) throws CommandException {
    Configuration stated = head.configuration();
    return new Inputs(
        head.main(),
        head.defines(),
        head.profiles(),
        head.recordings(),
        config.readOwn(base, stated).withSharedCores(stated.sharedCores()));
  }
}
