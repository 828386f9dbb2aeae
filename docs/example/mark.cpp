#include <core/script/notation.hpp>
#include <core/workspace/workspace.hpp>
#include <iostream>

int main() {
    treeplane::Workspace work;
    work.run(treeplane::parse_script("course cmsc420\ninsert A(5,6) B(2,2) C(7,3) D(8,1)\ndelete A"));
    treeplane::for_each_frame(work.entry().sides[0],
                              [](auto& /*step*/, auto& frame) { std::cout << frame.now.what << '\n'; });
    std::cout << (treeplane::notation(work.tree()) == "C[B D]" ? "right" : "wrong") << '\n';
}
