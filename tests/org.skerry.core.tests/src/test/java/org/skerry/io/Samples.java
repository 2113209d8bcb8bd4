package org.skerry.io;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.skerry.model.Element;
import org.skerry.model.Grid;
import org.skerry.model.files.FileProblem;
import org.skerry.model.query.Grids;

/**
 * One small file of each format. Several files stand in one text, each below a line "#### name".
 */
final class Samples {
  static final String OPENDSS =
      """
      #### Master.dss
      Clear
      Set DefaultBaseFrequency=50
      New Circuit.glen basekv=33 pu=1.02 bus1=Supply
      Redirect codes.dss
      New Transformer.main phases=3 windings=2 xhl=(16 2 /) buses=[Supply Top] conns=[delta wye]
      ~ kvs=[33 11] kvas=[5000 5000] %loadloss=1 wdg=2 tap=1.025
      New Line.first Top Mill.1.2.3 oak 500 units=m
      New Line.spur bus1=Mill.2 bus2=Farm.2 linecode=ash length=2 units=km
      New Line.high bus1=Mill bus2=Hill geometry=pole length=1 units=km
      New Line.tie bus1=Hill bus2=Top switch=y
      New SwtControl.tie SwitchedObj=Line.tie SwitchedTerm=2 Normal=open
      New Transformer.can phases=1 windings=3 buses=[Farm.2 House.1.0 House.0.2] kvs=[6.35 .12 .12]
      ~ kvas=[50 50 50] %rs=[.6 1.2 1.2] xhl=2.04 xht=2.04 xlt=1.36
      New LoadShape.day npts=3 minterval=30 mult=(file=day.csv col=2) qmult=[1 1 .5]
      New Load.mill bus1=Mill kv=11 kw=300 kvar=100 daily=day
      New Load.house like=mill phases=2 bus1=House.1.2 kv=.208 kva=10 pf=.9 model=2
      New Capacitor.bank bus1=Mill kv=11 kvar=[100 50] states=[1 0]
      New Generator.standby bus1=Hill kv=11 kw=0 kva=400
      New PVSystem.roof bus1=Mill kv=11 pmpp=120 kva=100 irradiance=.5
      New Storage.cell bus1=Hill kwrated=60 kwhrated=240 kwhstored=120 ControlMode=GFM
      BatchEdit Load.m.* vminpu=.9
      Set VoltageBases=[33 11 .208]
      BusCoords xy.csv
      Solve
      #### codes.dss
      New LineCode.oak r1=.2 x1=.4 c1=10 units=km normamps=200
      New LineCode.ash nphases=1 rmatrix=[.5] xmatrix=[.3] cmatrix=[0] units=km normamps=100
      New WireData.bare rac=.3 runits=km gmrac=.5 gmrunits=cm normamps=250
      New LineGeometry.pole nconds=3 nphases=3
      ~ cond=1 wire=bare x=0 h=10 units=m cond=2 wire=bare x=1 h=10 cond=3 wire=bare x=2 h=10
      #### day.csv
      0,.5
      1,1
      2,.25
      #### xy.csv
      Top, 1, 2
      mill 3 4 // by the river
      """;

  static final String SIMBENCH =
      """
      #### Node.csv
      id;type;vmSetp;vaSetp;vmR;vmMin;vmMax;coordID
      MV 1;busbar;1.02;0;20;0.9;1.1;c1
      LV 1;busbar;NULL;NULL;0.4;0.9;1.1;c1
      LV 1_1;auxiliary;NULL;NULL;0.4;0.9;1.1;c1
      LV 2;busbar;NULL;NULL;0.4;0.95;1.05;NULL
      #### Coordinates.csv
      id;x;y
      c1;11.5;53.25
      #### Line.csv
      id;nodeA;nodeB;type;length;loadingMax
      Line 1;LV 1_1;LV 2;Cable A;0.5;80
      #### LineType.csv
      id;r;x;b;iMax
      Cable A;0.2;0.08;260;250
      #### Switch.csv
      id;nodeA;nodeB;cond
      Switch 1;LV 1;LV 1_1;1
      Switch 2;LV 1;LV 2;0
      #### Transformer.csv
      id;nodeHV;nodeLV;type;tappos
      Trafo 1;MV 1;LV 1;T400;1
      #### TransformerType.csv
      id;sR;vmHV;vmLV;va0;vmImp;pCu;pFe;iNoLoad;tapside;dVm;tapNeutr
      T400;0.4;20;0.4;150;5;12;0;0;HV;2.5;0
      #### ExternalNet.csv
      id;node;calc_type
      Grid;MV 1;vavm
      #### Load.csv
      id;node;profile;pLoad;qLoad
      Load 1;LV 2;H0;0.006;0.002
      #### LoadProfile.csv
      time;H0_qload;H0_pload
      30.10.2016 02:45;-0.1;0.25
      30.10.2016 02:00;0.2;0.5
      #### RES.csv
      id;node;type;profile;pRES;qRES;sR
      Roof;LV 2;PV;NULL;0.04;0;0.04
      #### Storage.csv
      id;node;pStor;sR;eStore;etaStore
      Cell;LV 2;-0.01;0.02;0.05;0.95
      """;

  static final String PANDAPOWER =
      net(
          frame(
              "bus",
              "name vn_kv in_service geo",
              "[7,3,12,20]",
              "['Süd',110,true,null],['Mitte',20,true,{'coordinates':[7.5,48.25]}],[null,20,true,null],['Werk',10,true,null]"),
          frame("ext_grid", "bus vm_pu", "[0]", "[7,1.02]"),
          frame(
              "trafo",
              "hv_bus lv_bus sn_mva vn_hv_kv vn_lv_kv vk_percent vkr_percent tap_side tap_pos"
                  + " tap_neutral tap_step_percent",
              "[0]",
              "[7,3,40,110,20,10,6,'hv',-2,0,1.5]"),
          frame(
              "trafo3w",
              "hv_bus mv_bus lv_bus sn_hv_mva sn_mv_mva sn_lv_mva vn_hv_kv vn_mv_kv vn_lv_kv"
                  + " vk_hv_percent vk_mv_percent vk_lv_percent",
              "[0]",
              "[7,12,20,40,20,10,110,20,10,10,4,6]"),
          frame(
              "line",
              "from_bus to_bus length_km r_ohm_per_km x_ohm_per_km c_nf_per_km max_i_ka parallel",
              "[5]",
              "[3.0,12,4,0.2,0.1,250,0.3,2]"),
          frame("switch", "bus element et closed", "[0,1]", "[12,5,'l',false],[3,12,'b',true]"),
          frame(
              "load",
              "bus p_mw q_mvar scaling in_service",
              "[0,1]",
              "[12,2,0.5,0.6,true],[20,1,0,1,false]"),
          frame("sgen", "bus p_mw scaling type", "[0]", "[12,0.8,0,'PV']"),
          frame("storage", "bus p_mw sn_mva max_e_mwh soc_percent", "[0]", "[3,0.1,0.5,2,50]"),
          frame(
              "xward",
              "bus ps_mw qs_mvar pz_mw qz_mvar r_ohm x_ohm vm_pu",
              "[0]",
              "[3,1,0,0,0.1,0,5,1]"));

  static final String MATPOWER =
      """
      function mpc = croft
      mpc.version = '2';
      mpc.baseMVA = 20/2;
      mpc.bus = [
        1 3 0 0 0 0 1 1 0 11 1 1.1 0.9;
        2 1 150 40 0 0.1 1 1 0 11 1 1.1 0.9 % kW
      ];
      mpc.gen = [1 0 0 Inf -Inf 1 10 1 10 0; 2 0 0 1 -1 1 1 1 sqrt(0.25) 0];
      mpc.branch = [1 2 0.01 0.02 0 0 0 0 0 0 1];
      mpc.bus_name = {'Pier'; 'Croft''s end'};
      [PQ, PV, REF, NONE, BUS_I, BUS_TYPE, PD, QD] = idx_bus;
      for i = 1:2:length(mpc.gen(:, 1))
        mpc.gen(end + 1, :) = max(mpc.gen(i, :), 0); mpc.gen(end, :) = [];
      end
      if size(mpc.bus, 1) > 1
        mpc.bus(:, [PD QD]) = mpc.bus(:, [PD, QD]) / 1e3;
      end
      """;

  static final String MPGSD = "3 2\n10\n-4\n-5 # far end\n0 1\n1 2\n";

  private Samples() {}

  /** Single quotes stand for double ones. */
  static String frame(String name, String columns, String index, String rows) {
    String split =
        "{'columns':['"
            + columns.replace(" ", "','")
            + "'],'index':"
            + index
            + ",'data':["
            + rows
            + "]}";
    return "\""
        + name
        + "\": {\"_class\": \"DataFrame\", \"orient\": \"split\", \"_object\": \""
        + split.replace("'", "\\\"")
        + "\"}";
  }

  static String net(String... frames) {
    return "{\"_class\": \"pandapowerNet\", \"_object\": {\n"
        + String.join(",\n", frames)
        + ",\n\"f_hz\": 50, \"sn_mva\": 1}}\n";
  }

  /** Bytes are kept as they are, whatever their encoding. */
  static Map<String, byte[]> split(byte[] bytes) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String file :
        ("\n" + new String(bytes, StandardCharsets.ISO_8859_1)).split("(?<=\n)#### ")) {
      int end = file.indexOf('\n');
      if (end > 0) {
        files.put(
            file.substring(0, end), file.substring(end + 1).getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return files;
  }

  static Input input(String name, byte[] bytes) {
    boolean several =
        bytes.length > 5 && new String(bytes, 0, 5, StandardCharsets.ISO_8859_1).equals("#### ");
    return several ? Input.of(Path.of(name), split(bytes)) : Input.of(Path.of(name), bytes);
  }

  static Imported read(String name, String text) throws FileProblem {
    return Formats.read(input(name, text.getBytes(StandardCharsets.UTF_8)), Watcher.NONE);
  }

  static String refusal(String name, String text) {
    return assertThrows(FileProblem.class, () -> read(name, text)).getMessage();
  }

  static <T extends Element> T find(Grid grid, String id, Class<T> type) {
    return type.cast(Grids.find(grid, id).orElseThrow(() -> new AssertionError("no " + id)));
  }
}
