// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Clones} from "@openzeppelin/contracts/proxy/Clones.sol";
import {CardCollection} from "./CardCollection.sol";
import {ICardErrors} from "./interfaces/ICardErrors.sol";
import {ICardFactory} from "./interfaces/ICardFactory.sol";

/// @title Creates collections
/// @dev The clones are plain ERC-1167, which block explorers know and show with the verified source.
contract CardFactory is ICardFactory {
    /// @inheritdoc ICardFactory
    address public immutable implementation;

    /// @inheritdoc ICardFactory
    address public immutable renderer;

    /// @inheritdoc ICardFactory
    mapping(address collection => address creator) public creatorOf;

    constructor(address firstRenderer) {
        if (firstRenderer.code.length == 0) revert ICardErrors.NotAContract(firstRenderer);
        renderer = firstRenderer;
        implementation = address(new CardCollection());
    }

    /// @inheritdoc ICardFactory
    function createCollection(
        string calldata name,
        string calldata symbol
    ) external returns (address collection) {
        collection = Clones.clone(implementation);
        creatorOf[collection] = msg.sender;
        emit CollectionCreated(collection, msg.sender, name, symbol);

        CardCollection(collection).initialize(name, symbol, msg.sender, renderer);
    }
}
