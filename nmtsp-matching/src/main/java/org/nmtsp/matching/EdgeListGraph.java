package org.nmtsp.matching;

import com.google.common.collect.ContiguousSet;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jgrapht.GraphType;
import org.jgrapht.graph.AbstractGraph;
import org.jgrapht.graph.DefaultGraphType;

/**
 * Candidate edges as a read-only JGraphT graph without adjacency. Blossom V builds its own from the
 * edge list, so the hash tables of a full graph would be filled on every round and never read.
 */
final class EdgeListGraph extends AbstractGraph<Integer, Integer> {
  private final Set<Integer> vertices;
  private final CandidateEdges edges;
  private final IntToDoubleFunction weights;

  EdgeListGraph(int vertices, CandidateEdges edges, IntToDoubleFunction weights) {
    this.vertices = ContiguousSet.closedOpen(0, vertices);
    this.edges = edges;
    this.weights = weights;
  }

  @Override
  public Set<Integer> vertexSet() {
    return vertices;
  }

  @Override
  public Set<Integer> edgeSet() {
    return ContiguousSet.closedOpen(0, edges.size());
  }

  @Override
  public boolean containsVertex(Integer v) {
    return vertices.contains(v);
  }

  @Override
  public boolean containsEdge(Integer edge) {
    return edgeSet().contains(edge);
  }

  @Override
  public Integer getEdgeSource(Integer edge) {
    return edges.source(edge);
  }

  @Override
  public Integer getEdgeTarget(Integer edge) {
    return edges.target(edge);
  }

  @Override
  public double getEdgeWeight(Integer edge) {
    return weights.applyAsDouble(edge);
  }

  @Override
  public GraphType getType() {
    return DefaultGraphType.simple().asWeighted().asUnmodifiable();
  }

  @Override
  public Set<Integer> getAllEdges(Integer u, Integer v) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Integer getEdge(Integer u, Integer v) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Supplier<Integer> getVertexSupplier() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Supplier<Integer> getEdgeSupplier() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Integer addEdge(Integer u, Integer v) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean addEdge(Integer u, Integer v, Integer edge) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Integer addVertex() {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean addVertex(Integer v) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int degreeOf(Integer v) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Set<Integer> edgesOf(Integer v) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int inDegreeOf(Integer v) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Set<Integer> incomingEdgesOf(Integer v) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int outDegreeOf(Integer v) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Set<Integer> outgoingEdgesOf(Integer v) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Integer removeEdge(Integer u, Integer v) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean removeEdge(Integer edge) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean removeVertex(Integer v) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void setEdgeWeight(Integer edge, double weight) {
    throw new UnsupportedOperationException();
  }
}
