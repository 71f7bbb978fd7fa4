package rendez.cli.git;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.cli.profiler.TreeCopy;
import rendez.extractor.source.FileNames;
import rendez.extractor.source.Language;
import rendez.extractor.source.SourceTree;

/**
 * The sources of a revision, in a temporary directory. It mirrors the whole path of the work tree,
 * so that a project which reaches outside the repository finds the same there.
 */
public final class Checkout implements AutoCloseable {
  /** Beside Ada files: projects, manifests, lists of sources, pragmas and configurations. */
  private static final Set<String> SUFFIXES =
      Set.of("", ".gpr", ".toml", ".txt", ".lst", ".list", ".adc", ".def", ".yaml", ".yml");

  private final Path scratch;
  private final Path root;
  private final Set<String> suffixes = new HashSet<>(SUFFIXES);
  private final Map<Path, String> links = new LinkedHashMap<>();
  private final List<Path> files = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();
  private final SourceTree head;

  /** An empty one, for the repository that holds {@code head}. */
  public Checkout(SourceTree head) throws IOException {
    this.head = head;
    root = head.layout().root();
    scratch = Files.createTempDirectory("rendez-base").toRealPath();
    suffixes.addAll(FileNames.ADA_SUFFIXES);
    if (!head.only(Language.OCCAM).files().isEmpty()) {
      suffixes.addAll(Language.OCCAM_SUFFIXES);
    }
    used().forEach(file -> suffixes.add(suffix(file)));
  }

  public boolean isInRepository() {
    return Files.exists(root.resolve(".git"));
  }

  public boolean knows(String revision) throws IOException, GitException {
    return isInRepository() && new Repository(root, scratch).commit(revision).isPresent();
  }

  /** Fills it from a revision. */
  public void read(String revision) throws IOException, GitException {
    Repository repository = new Repository(root, scratch);
    boolean shallow = repository.isShallow();
    Optional<String> commit = repository.commit(revision);
    if (commit.isEmpty()) {
      throw new GitException(
          "'%s' is not a revision of the repository at %s, nor a directory or a file. %s"
              .formatted(
                  revision,
                  root,
                  shallow
                      ? "This is a shallow clone: fetch the base first, as with git fetch --unshallow."
                      : "A branch of a remote goes by a name like origin/main, once it is fetched."));
    }
    Files.createDirectories(mirror(root).resolve(".git"));
    export(repository, commit.get());
    borrowUnversioned(repository);
    // Links come last, so that nothing is written through one.
    for (Map.Entry<Path, String> link : links.entrySet()) {
      link(link.getKey(), link.getValue());
    }
  }

  /** Where a path of the work tree is in the checkout. */
  public Path mirror(Path path) {
    return scratch.resolve("tree").resolve(requireNonNull(path.getRoot()).relativize(path));
  }

  /** The include directories: those of the repository as they were, and others as they are. */
  public List<Path> includes() {
    return head.layout().includes().stream()
        .map(directory -> directory.startsWith(root) ? mirror(directory) : directory)
        .toList();
  }

  /** A message about the checkout, with the work tree's paths. */
  public String unmirrored(String message) {
    return message.replace(scratch.resolve("tree").toString(), "");
  }

  /**
   * The revision's files that are no longer where they were, and are named like today's sources.
   */
  public List<Path> movedSources() {
    Set<String> names = new HashSet<>();
    head.files().forEach(file -> names.add(FileNames.name(head.layout().file(file.name()))));
    return files.stream()
        .filter(file -> names.contains(FileNames.name(file)) && !Files.exists(file))
        .map(this::mirror)
        .toList();
  }

  /** Whether these paths of the checkout can lead to any source. */
  public boolean hasSources(List<Path> paths) {
    return paths.stream().anyMatch(Files::isRegularFile)
        || Stream.concat(files.stream(), links.keySet().stream())
            .filter(
                file ->
                    links.containsKey(file)
                        || suffix(file).equals(".gpr")
                        || FileNames.ADA_SUFFIXES.contains(suffix(file))
                        || Language.isOccamProgram(FileNames.name(file)))
            .anyMatch(file -> paths.stream().anyMatch(mirror(file)::startsWith));
  }

  public List<String> doubts() {
    return doubts;
  }

  private void export(Repository repository, String commit) throws IOException, GitException {
    List<Repository.Item> wanted = new ArrayList<>();
    for (Repository.Item item : repository.items(commit)) {
      Path path = place(repository, item);
      if (path == null) {
        continue;
      }
      Files.createDirectories(requireNonNull(mirror(path).getParent()));
      if (item.isSubmodule()) {
        submodule(new Repository(path, scratch), item);
      } else if (item.isLink() || suffixes.contains(suffix(path))) {
        wanted.add(item);
      }
    }
    repository.read(
        wanted,
        (item, content) -> {
          Path path = requireNonNull(place(repository, item));
          if (item.isLink()) {
            links.put(path, new String(content, StandardCharsets.UTF_8));
          } else {
            Files.write(mirror(path), content);
            files.add(path);
          }
        });
  }

  /** Null for a path that could not be checked out here. */
  private static @Nullable Path place(Repository repository, Repository.Item item) {
    try {
      Path path = repository.root().resolve(item.path());
      return path.equals(path.normalize()) && path.startsWith(repository.root()) ? path : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private void submodule(Repository module, Repository.Item item) throws IOException, GitException {
    if (Files.exists(module.root().resolve(".git")) && module.commit(item.id()).isPresent()) {
      export(module, item.id());
      return;
    }
    List<Path> used = used().filter(file -> file.startsWith(module.root())).toList();
    for (Path file : used) {
      borrow(file);
    }
    if (!used.isEmpty()) {
      doubts.add(
          "The base's commit of the submodule "
              + item.path()
              + " is not here, so today's is used.");
    }
  }

  /** Generated files and libraries outside the repository are the same on both sides. */
  private void borrowUnversioned(Repository repository) throws IOException, GitException {
    List<String> absent = new ArrayList<>();
    for (Path file : used().toList()) {
      if (!file.startsWith(root)) {
        borrow(file);
      } else if (!Files.exists(mirror(file)) && isPlain(file)) {
        absent.add(root.relativize(file).toString());
      }
    }
    for (String name : repository.ignored(absent)) {
      borrow(root.resolve(name).normalize());
    }
  }

  /** git refuses to say whether a path is ignored if it lies in a submodule or behind a link. */
  private boolean isPlain(Path file) {
    Path above = file.getParent();
    while (above != null && !above.equals(root)) {
      if (Files.isSymbolicLink(above) || Files.exists(above.resolve(".git"))) {
        return false;
      }
      above = above.getParent();
    }
    return true;
  }

  private Stream<Path> used() {
    return Stream.concat(
        head.files().stream().map(file -> head.layout().file(file.name())),
        head.layout().projects().all().stream());
  }

  private void borrow(Path file) throws IOException {
    if (!Files.exists(mirror(file))) {
      Files.createDirectories(requireNonNull(mirror(file).getParent()));
      Files.copy(file, mirror(file));
    }
  }

  private void link(Path path, String written) throws IOException {
    Path target = path.resolveSibling(written).normalize();
    Path parent = requireNonNull(mirror(path).getParent());
    if (parent.toRealPath().equals(parent)
        && !Files.exists(mirror(path), LinkOption.NOFOLLOW_LINKS)) {
      Files.createSymbolicLink(mirror(path), target.startsWith(root) ? mirror(target) : target);
    }
  }

  private static String suffix(Path file) {
    String name = FileNames.name(file);
    return name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
  }

  @Override
  public void close() throws IOException {
    TreeCopy.delete(scratch);
  }
}
