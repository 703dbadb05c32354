package org.nmtsp.cli.option;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Settings;
import org.nmtsp.core.plugin.NamedSetting;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.ISetter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that make a run's {@link Settings}. */
public final class AlgorithmOptions {
  private Settings settings = Settings.defaults();

  public Settings settings() {
    return settings;
  }

  @Spec
  void addFlags(CommandSpec mixin) {
    for (NamedSetting setting : NamedSetting.values()) {
      mixin.addOption(
          OptionSpec.builder("--" + setting.flag())
              .type(setting.type())
              .paramLabel(label(setting))
              .order(group(setting))
              .description(setting.description())
              .hasInitialValue(false)
              .setter(setter(setting))
              .build());
    }
  }

  private static int group(NamedSetting setting) {
    return switch (setting) {
      case ALGORITHM -> FlagGroups.MAIN;
      case PARAMETER, SEARCH, GUIDE, EPSILON, TOLERANCE -> FlagGroups.THEORY;
      default -> FlagGroups.ORACLES;
    };
  }

  private static String label(NamedSetting setting) {
    return switch (setting) {
      case SEARCH -> "MODE";
      case EPSILON -> "E";
      case TOLERANCE -> "T";
      default -> "ID";
    };
  }

  private ISetter setter(NamedSetting setting) {
    return new ISetter() {
      @Override
      public <T> T set(T value) {
        settings = setting.set(settings, value);
        return value;
      }
    };
  }

  @Option(
      names = "--oracle",
      paramLabel = "KIND=ID",
      order = FlagGroups.ORACLES,
      description = "Choose an oracle of any kind, such as a kind that a plugin defines.")
  void oracles(@Nullable Map<String, String> ids) {
    if (ids != null) {
      ids.forEach((kind, id) -> settings = settings.withOracle(kind, id));
    }
  }
}
