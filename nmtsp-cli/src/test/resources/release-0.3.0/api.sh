commit=4c9654304e1617725c388a413421f712c088e147

# A build that depends on one of these alone keeps the stable types that it could compile against.
artifacts=(nmtsp-{api,testkit,core,algorithms,io,ablation,library})

# What stability.md lists in this release. A class stands for its nested classes too.
stable=(
  org.nmtsp.api
  org.nmtsp.api.spi
  org.nmtsp.testkit
  org.nmtsp.core.{Nmtsp,Analysis}
  org.nmtsp.core.plugin.Catalog
  'org.nmtsp.core.triangle.Excess$Violation'
  org.nmtsp.core.graph.{Graphs,MatrixGraph}
  org.nmtsp.core.generate.Family
  org.nmtsp.core.io.{Sources,tsplib.TourFile}
  org.nmtsp.core.verify
  org.nmtsp.core.tree.{Edges,Costs,SpanningTree,EulerTour,Shortcut}
  org.nmtsp.algorithms.search
  org.nmtsp.io.jgrapht
  org.nmtsp.ablation.{Study,TrialRow}
)
