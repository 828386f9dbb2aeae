# The headers that are installed, and what keeps those of release 1 working. `cmake --install` runs this as a script,
# with `source`, `staging` and `destination` set. Every path and name here is a promise: add to it, and take nothing out.

# Meant for use (docs/install.md).
set(headers
  geometry/{box,number,point} tree/{query,rules,structure,tree} structures/list queries/{check,query,search}
  explain/{frame,narrator} import/{import,input_file} script/{command,notation,options,parser,point_files}
  workspace/{entry,workspace} practice/{exercise,homework,quiz} experiments/{experiment,report})
# What those include, and what else release 1 installed.
list(APPEND headers
  base/{code_pages,decode,file,limits,progress} geometry/{bounds,exact,ruler,tiling,word} tree/{change,chooser,pseudocode}
  tree/storage/{annexes,big_array,buckets,build_points,cell_array,extents,hash_index,lexicon,memory_hints,names,point_id,point_store}
  tree/storage/roster explain/range_lists
  trace/{common_events,entry_events,grid_events,kd_events,point_quad_events,range_events}
  trace/{editor,events,observer,record,trace} queries/{bounded_queue,collectors} tuned/{insert_all,quickselect,walk}
  structures/{build,kd/kd,whole_tree} explain/{pseudocode,teller,wording}
  import/{cell,columns,decimal,headings,json_records,json_tree,point_list,readers,splitter,table,warnings}
  script/{arguments,completion,load,scanner} workspace/{batch,execution,random_points}
  practice/{draft,drawing,examiner,question,sketch} experiments/measurer)

# A path of release 1, and the headers that now hold what it declared. A `*` is the same name on both sides.
set(old_paths
  "text/{decode,file} base/*"
  "trace/progress base/*"
  "trees/limits base/*"
  "trees/{change,chooser,rules,tree} tree/*"
  "trees/storage/{buckets,extents,hash_index,memory_hints,names,point_id,point_store} tree/storage/*"
  "trees/storage/roomy tree/storage/big_array"
  "trees/piled tree/storage/build_points"
  "trees/structure structures/list"
  "trees/editor trace/*"
  "trees/{check,search} queries/* structures/list"
  "trees/insert_all tuned/*"
  "trees/build structures/*"
  "trees/plant structures/whole_tree"
  "trees/kd/kd structures/kd/*"
  "queries/walk tuned/* structures/list"
  "experiments/bench experiments/measurer")

# What the installed copy of a header ends with: an old name, or a header that it used to bring with it.
set(ending_tree/storage/big_array [[namespace treeplane { template <class T> using Roomy = BigArray<T>; }]])
set(ending_tree/storage/build_points [[#include "core/tuned/quickselect.hpp"
namespace treeplane {
using Piled = BuildPoint;
inline BigArray<BuildPoint> piled(const PointStore& store, std::span<const PointId> points) { return build_points(store, points); }
}]])
set(ending_tree/structure [[namespace treeplane { using Pile = BuildTask; }]])
set(ending_trace/events [[#include "core/queries/query.hpp"]])
set(ending_queries/collectors [[#include "core/structures/list.hpp"
#include "core/tuned/walk.hpp"]])
set(ending_structures/whole_tree [[namespace treeplane { inline Tree planted(Tree bare) { return filled(std::move(bare)); } }]])
set(ending_explain/teller [[namespace treeplane {
inline const std::vector<PointId>& queue_of(const NearestQuery&, const Teller& t) { return t.marks.ranked; }
}]])
set(ending_import/readers [[namespace treeplane { inline void lay_out(Table& table) { keep_data_rows(table); } }]])
set(ending_experiments/experiment [[namespace treeplane::experiment { using Bench = Measurer; }]])

# `a/{b,c}` gives a/b and a/c.
function(expand result pattern)
  string(REGEX MATCH "^(.*)[{](.*)[}]$" braces "${pattern}")
  if(braces)
    set(folder ${CMAKE_MATCH_1})
    string(REPLACE "," ";" pattern "${CMAKE_MATCH_2}")
    list(TRANSFORM pattern PREPEND ${folder})
  endif()
  set(${result} ${pattern} PARENT_SCOPE)
endfunction()

cmake_policy(VERSION 3.22)
file(REMOVE_RECURSE ${staging})
foreach(pattern IN LISTS headers)
  expand(paths ${pattern})
  foreach(path IN LISTS paths)
    file(READ ${source}/core/${path}.hpp text)
    if(DEFINED ending_${path})
      string(APPEND text "\n// For programs that were written against release 1.\n${ending_${path}}\n")
    endif()
    file(WRITE ${staging}/core/${path}.hpp "${text}")
  endforeach()
endforeach()

foreach(row IN LISTS old_paths)
  string(REPLACE " " ";" homes "${row}")
  list(POP_FRONT homes pattern)
  expand(paths ${pattern})
  foreach(path IN LISTS paths)
    get_filename_component(name ${path} NAME)
    set(text "// A path of release 1.\n#pragma once\n")
    foreach(home IN LISTS homes)
      string(REPLACE "*" ${name} home ${home})
      string(APPEND text "#include \"core/${home}.hpp\"\n")
    endforeach()
    file(WRITE ${staging}/core/${path}.hpp "${text}")
  endforeach()
endforeach()

file(INSTALL ${staging}/core DESTINATION ${destination})
