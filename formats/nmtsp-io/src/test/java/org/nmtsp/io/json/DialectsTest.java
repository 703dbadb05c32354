package org.nmtsp.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.Sources;

class DialectsTest {
  private static final Nmtsp NMTSP = Nmtsp.create();

  /** Single quotes stand for double ones. */
  private static Instance read(String json, String hints) {
    return NMTSP.read(
        Sources.withHints(
            Sources.of("t.json", json.replace('\'', '"').getBytes(UTF_8)),
            Splitter.on(' ').omitEmptyStrings().withKeyValueSeparator('=').split(hints)),
        Monitor.SILENT);
  }

  private static String weights(Graph graph) {
    int n = graph.size();
    return IntStream.range(0, n * n)
        .filter(i -> i / n != i % n)
        .mapToObj(
            i ->
                graph.isMissing(i / n, i % n)
                    ? "-"
                    : graph
                        .toUnits(graph.weight(i / n, i % n))
                        .stripTrailingZeros()
                        .toPlainString())
        .collect(Collectors.joining(" "));
  }

  // A degree of the equator is 111.1951 km, and 60 degrees north it spans 55.5970 km.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'origin_addresses':['A','B'],'destination_addresses':['A','B'],'rows':[{'elements':[{},{'distance':{'text':'1 km','value':950},'duration':{'value':7}}]},{'elements':[{'status':'ZERO_RESULTS'},{}]}]} | weight=distance | A,B | 950 -
          [{'originIndex':1,'distanceMeters':4,'duration':'9s'},{'destinationIndex':1,'distanceMeters':3,'duration':'8s'},{'duration':'0s'},{'originIndex':1,'destinationIndex':1,'duration':'0s'}] | weight=duration | `` | 8 9
          {'sources_to_targets':[[{'time':0},{'time':5,'distance':0.1}],[{'time':null},{'time':0}]]} | weight=time | `` | 5 -
          {'sources_to_targets':{'durations':[[0,5],[6,0]]}} | `` | `` | 5 6
          {'A':{'B':5,'A':0},'B':{'A':6,'B':0}} | `` | A,B | 5 6
          {'X':{'X':0,'Y':5},'Y':{'X':6,'Y':0}} | `` | X,Y | 5 6
          {'km':{'A':{'B':5,'a':7},'B':{'a':4}}} | `` | A,B,a | 5 7 5 4 7 4
          {'A':{'B':{'km':5,'min':9}},'B':{'A':{'km':6,'min':8}}} | weight=min | A,B | 9 8
          {'A':[0,1,2],'B':[3,0,4],'C':[5,6,0]} | `` | A,B,C | 1 2 3 4 5 6
          [{'A':0,'B':1,'C':2},{'A':3,'B':0,'C':4},{'C':0,'A':5,'B':6}] | `` | A,B,C | 1 2 3 4 5 6
          {'A':{'0':0,'1':3,'2':5},'B':{'0':1,'1':0,'2':6},'C':{'0':2,'1':4,'2':0}} | `` | A,B,C | 1 2 3 4 5 6
          {'schema':{'fields':[{'name':'A'}]},'data':[{'index':'A','A':0,'B':1},{'index':'B','A':3,'B':0}]} | `` | A,B | 1 3
          {'columns':['from','to','km'],'index':[0,1,2],'data':[[1,2,5],[2,3,4],[1,3,7]]} | `` | 1,2,3 | 5 7 5 4 7 4
          {'from':{'0':'A','1':'B'},'to':{'0':'B','1':'A'},'km':{'0':1.234,'1':200}} | `` | A,B | 1.234 200
          {'from':'#A','to':'B','km':5} {'to':'#A','from':'B','km':6} | `` | #A,B | 5 6
          {'nodes':[{'id':'A','x':0,'y':0},{'id':'B','x':3,'y':4}],'links':[{'source':'A','target':'B','weight':9}]} | `` | A,B | 9 9
          [{'name':'A','at':{'lng':0,'lat':0}},{'name':'A','at':{'lng':1,'lat':0}}] | `` | A (1),A (2) | 111.196 111.196
          {'A':{'x':0,'y':0},'B':{'y':4,'x':3}} | `` | A,B | 5 5
          {'A':[0,0],'B':[3,4]} | `` | A,B | 5 5
          {'x':[0,3],'y':[0,4]} | `` | `` | 5 5
          [[0,0],[3,4],[0,4]] | layout=xy | `` | 5 4 5 3 4 3
          {'type':'MultiPoint','coordinates':[[0,60,9],[1,60,700]]} | `` | `` | 55.597011 55.597011
          {'sites':[{'id':0,'name':'A'},{'id':1,'name':'B'}],'m':[[0,1],[2,0]]} | `` | A,B | 1 2
          {'sites':[{'id':1,'name':'A'},{'id':0,'name':'B'}],'m':[[0,1],[2,0]]} | `` | `` | 1 2
          {'code':'Ok','durations':[[0,1],[2,0]],'sources':[{'name':'2'},{'name':''}]} | `` | 2 (1),2 (2) | 1 2
          """)
  void eachDialectIsRead(String json, String hints, String labels, String weights) {
    Instance instance = read(json, hints);
    assertThat(weights(instance.graph())).isEqualTo(weights);
    assertThat(String.join(",", instance.labels())).isEqualTo(labels);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'origin_addresses':[],'rows':[],'status':'REQUEST_DENIED'} | the error REQUEST_DENIED
          {'origin_addresses':['A'],'destination_addresses':['B'],'rows':[{'elements':[{'distance':{'value':1}}]}]} | different places
          {'rows':[{'elements':[{},{}]}]} | 1 origins but 2 destinations
          {'sources_to_targets':[[{'time':0,'distance':0}]]} | --weight time or distance
          {'sources_to_targets':[[{'time':4}]]} | different places
          {'A':{'B':5,'C':1},'B':{'A':5}} | 'C' is a destination but no origin
          {'A':{'B':'far'},'B':{'A':5}} | 'far' from 'A' to 'B' is not a number
          [{'from':'A','to':'B','km':1},{'from':'A','to':'B','km':2}] | --repeats
          [{'n':'A','size':10,'age':40},{'n':'B','size':31,'age':7},{'n':'C','size':4,'age':9}] | --layout
          [{'n':'A','x':1,'y':2},{'n':'B','x':5,'y':2},{'n':'C','x':5,'y':7},{'n':'D'}] | record 4
          {'A':[48.85,2.35],'B':[51.51,-0.13],'C':[52.52,13.41]} | --layout lon-lat
          {'depot':{'x':0,'y':0},'stops':[{'x':1,'y':2},{'x':5,'y':2}]} | 'depot' may hold
          {'distances':[0,9,9,0],'stops':[{'x':1,'y':2},{'x':5,'y':2}]} | 'distances' may hold
          [{'city':'Lyon','land':'France','pop':5},{'city':'Bonn','land':'Germany','pop':3}] | --layout
          [{'origin':'A','legs':[{'to':'B','km':1}]}] | lists of their own in 'legs'
          {'from A':{'to B':1},'from B':{'to A':1}} | no inner key, such as 'to B'
          {'a':[{'x':1,'y':2}],'b':[{'x':1,'y':2}]} | --weight a or b
          {'nodes':[1,2,3],'edges':[{'from':1,'to':2,'km':3}]} | only 2 are in a pair
          {'type':'Feature','geometry':{'type':'Polygon','coordinates':[[[0,0],[1,1]]]}} | 'Polygon'
          {'type':'MultiPoint','crs':{'properties':{'name':'EPSG:27700'}},'coordinates':[[0,0],[1,1]]} | --layout xy
          """)
  void aDoubtIsRefusedWithItsCause(String json, String message) {
    assertThatThrownBy(() -> read(json, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
