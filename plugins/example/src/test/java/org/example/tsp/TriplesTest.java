package org.example.tsp;

import java.util.Optional;
import org.nmtsp.api.spi.InstanceGenerator;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.testkit.GeneratorContract;

class TriplesTest extends GeneratorContract {
  @Override
  protected InstanceGenerator create() {
    return new Triples();
  }

  @Override
  protected Optional<Parameter> parameter() {
    return Optional.of(new TrianglePacking());
  }
}
