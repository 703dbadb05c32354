package org.nmtsp.io;

import com.google.auto.service.AutoService;
import java.util.List;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Plugin;
import org.nmtsp.io.json.JsonReader;
import org.nmtsp.io.table.TableReader;

/** Registers the readers of this module. */
@AutoService(Plugin.class)
public final class Readers implements Plugin {
  /** Called by the service loader. */
  public Readers() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(JsonReader.class, TableReader.class);
  }
}
