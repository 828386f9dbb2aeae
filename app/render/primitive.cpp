#include "app/render/primitive.hpp"

#include <fmt/core.h>
#include <glad/gl.h>

#include <stdexcept>

#include "app/embedded.hpp"

namespace treeplane {
namespace {

constexpr std::size_t attribute_bytes = 4 * sizeof(float);

void attach(GLuint program, GLenum stage, const std::string& file) {
    const std::string source =
        fmt::format("#version 330 core\n{}{}", embedded("shaders/common.glsl"), embedded(file));
    const char* const text = source.c_str();
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &text, nullptr);
    glCompileShader(shader);
    GLint compiled = GL_FALSE;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    std::array<char, 1024> log{};
    glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
    glAttachShader(program, shader);
    glDeleteShader(shader);
    if (compiled == GL_FALSE)
        throw std::runtime_error(fmt::format("The graphics driver rejects {}: {}", file, log.data()));
}

}  // namespace

Primitive::Primitive(const std::string& name, unsigned attributes)
    : attributes_(attributes), program_(glCreateProgram()) {
    attach(program_, GL_VERTEX_SHADER, "shaders/" + name + ".vert");
    attach(program_, GL_FRAGMENT_SHADER, "shaders/" + name + ".frag");
    glLinkProgram(program_);
    GLint linked = GL_FALSE;
    glGetProgramiv(program_, GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE)
        throw std::runtime_error(fmt::format("The graphics driver cannot link the {} shaders.", name));

    glGenVertexArrays(1, &vertex_array_);
    glGenBuffers(1, &buffer_);
    glBindVertexArray(vertex_array_);
    glBindBuffer(GL_ARRAY_BUFFER, buffer_);
    for (unsigned i = 0; i < attributes; ++i) {
        // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes an offset into the buffer as a pointer.
        const void* const offset = reinterpret_cast<const void*>(i * attribute_bytes);
        glEnableVertexAttribArray(i);
        glVertexAttribPointer(i, 4, GL_FLOAT, GL_FALSE, static_cast<GLsizei>(attributes * attribute_bytes),
                              offset);
        glVertexAttribDivisor(i, 1);
    }
    glBindVertexArray(0);
}

Primitive::~Primitive() {
    glDeleteBuffers(1, &buffer_);
    glDeleteVertexArrays(1, &vertex_array_);
    glDeleteProgram(program_);
}

void Primitive::add(std::initializer_list<Attribute> attributes) {
    for (const Attribute& attribute : attributes) {
        for (const double value : attribute) waiting_.push_back(static_cast<float>(value));
    }
}

void Primitive::flush(Vec framebuffer) {
    if (waiting_.empty()) return;
    glUseProgram(program_);
    glUniform2f(glGetUniformLocation(program_, "framebuffer"), static_cast<float>(framebuffer.x),
                static_cast<float>(framebuffer.y));
    glBindVertexArray(vertex_array_);
    glBindBuffer(GL_ARRAY_BUFFER, buffer_);
    glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(waiting_.size() * sizeof(float)), waiting_.data(),
                 GL_STREAM_DRAW);
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, static_cast<GLsizei>(waiting_.size() / 4 / attributes_));
    waiting_.clear();
}

}  // namespace treeplane
