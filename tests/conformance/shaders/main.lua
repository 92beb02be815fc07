-- love DIRECTORY PICTURE: shapes, text, a canvas and a shader.
function love.draw()
    local canvas = love.graphics.newCanvas(200, 200)
    canvas:renderTo(function()
        love.graphics.setColor(1, 0.6, 0.1)
        love.graphics.circle("fill", 100, 100, 90)
        love.graphics.setColor(0, 0, 1, 0.6)
        love.graphics.rectangle("fill", 20, 60, 160, 80, 12)
    end)
    love.graphics.setColor(1, 1, 1)
    love.graphics.setShader(love.graphics.newShader([[
        vec4 effect(vec4 color, Image picture, vec2 at, vec2 pixel) {
            return Texel(picture, at + sin(at.yx * 20.0) / 40.0) * vec4(at, 1, 1);
        }]]))
    love.graphics.draw(canvas, 300, 20, 0.4, 2)
    love.graphics.setShader()
    love.graphics.print("A line of text", 20, 20, 0, 3)
    love.graphics.captureScreenshot(function(frame)
        local file = assert(io.open(arg[2], "wb"))
        file:write(frame:encode("png"):getString())
        file:close()
        love.event.quit()
    end)
end
